/** The error that a call throws, so that a test can look at its `code` and `candidates`. */
export function refusal(call) {
  try {
    call();
  } catch (error) {
    return error;
  }
  throw new Error("The call was not refused.");
}
