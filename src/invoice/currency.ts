/** ISO 4217 minor units other than two. `Intl` is not asked, since its answer differs between runtimes. */
const CURRENCIES_BY_PLACES = [
  [0, "BIF CLP DJF GNF ISK JPY KMF KRW PYG RWF UGX UYI VND VUV XAF XOF XPF"],
  [3, "BHD IQD JOD KWD LYD OMR TND"],
  [4, "CLF UYW"],
] as const;

const PLACES = new Map<string | undefined, number>(
  CURRENCIES_BY_PLACES.flatMap(([places, codes]) => codes.split(" ").map((code) => [code, places] as const)),
);

export function currencyPlaces(currency: string | undefined): number {
  return PLACES.get(currency) ?? 2;
}
