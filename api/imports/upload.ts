import type { FastifyError, FastifyInstance } from 'fastify';
import { LIMITS, tooLarge } from '../../imports/index.ts';
import { Refusal } from '../../rules/base/refusal.ts';

/** The body of the routes of `app` is a file's bytes, whatever type it claims. */
export function takeAnyFile(app: FastifyInstance): void {
  app.removeAllContentTypeParsers();
  app.addContentTypeParser('*', { parseAs: 'buffer', bodyLimit: LIMITS.fileBytes }, (_request, bytes, done) =>
    done(null, bytes),
  );
  app.setErrorHandler((error: FastifyError) => {
    throw error.code === 'FST_ERR_CTP_BODY_TOO_LARGE' ? new Refusal('invalid', tooLarge('fileBytes')) : error;
  });
}
