interface Submission {
  content: string;
  key: string;
}

/** The last write to each path, until its outcome is known. */
const unsettled = new Map<string, Submission>();

/** `crypto.randomUUID` is missing from a page that is served without TLS. */
const newKey = (): string =>
  Array.from(crypto.getRandomValues(new Uint8Array(16)), (byte) => byte.toString(16).padStart(2, '0')).join('');

/** A file that is picked again is another object, with the same size and time. */
const contentOf = (body: object | undefined): unknown => (body instanceof File ? [body.size, body.lastModified] : body);

/** The same write gets the same key until it is settled, or until another is sent to its path. */
export function keyFor(method: string, path: string, body: object | undefined): { key: string; settle(): void } {
  const content = JSON.stringify([method, contentOf(body)]);
  const last = unsettled.get(path);
  const submission = last?.content === content ? last : { content, key: newKey() };
  unsettled.set(path, submission);
  return {
    key: submission.key,
    settle() {
      if (unsettled.get(path) === submission) unsettled.delete(path);
    },
  };
}
