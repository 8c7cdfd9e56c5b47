/** The problems that a job throws, each as its message followed by its hint. Empty if it throws nothing. */
export async function problems(job: () => unknown): Promise<string[]> {
  try {
    await job();
    return [];
  } catch (error) {
    if (!error.problems) throw error;
    return error.problems.map(({ message, hint }) => (hint ? `${message} ${hint}` : message));
  }
}
