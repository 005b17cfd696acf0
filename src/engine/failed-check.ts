/** A result did not pass its own check or the second count. No winner may be named. */
export class FailedCheck extends Error {
  override readonly name = 'FailedCheck';

  constructor(finding: string) {
    super(
      `The count did not pass its check, so no winner is named: ${finding}. This is a fault in CAV Planner, and not in your votes. Save the plan file, which holds everything.`,
    );
  }
}
