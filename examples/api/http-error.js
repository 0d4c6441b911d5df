export class HttpError extends Error {
  /** `details` join the answer: `errors` as `form.setErrors` takes them, or `current` for `form.rebase`. */
  constructor(status, message, details) {
    super(message);
    this.status = status;
    this.details = details;
  }
}
