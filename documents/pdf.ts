import { createRequire } from 'node:module';
import type { IssuedDocument } from './content/content.ts';
import { pagesOf } from './pages.ts';

async function loadPrinter() {
  const { default: printer } = await import('pdfmake');
  const { resolve } = createRequire(import.meta.url);
  const font = (weight: string) => resolve(`pdfmake/fonts/Roboto/Roboto-${weight}.ttf`);
  const [normal, bold] = [font('Regular'), font('Medium')];
  printer.setFonts({ Roboto: { normal, bold } });
  printer.setLocalAccessPolicy((path) => path === normal || path === bold);
  printer.setUrlAccessPolicy(() => false);
  return printer;
}

/** Loaded on first use, since most processes never print. */
let printer: ReturnType<typeof loadPrinter> | undefined;

export async function toPdf(document: Omit<IssuedDocument, 'contractId' | 'kind'>): Promise<Buffer> {
  printer ??= loadPrinter();
  const { content, issuer, issuedOn } = document;
  // The file's id follows from these, so with a fixed date every fetch gives the same bytes.
  const info = {
    title: content.title,
    author: issuer.details.text,
    creator: 'Strum',
    creationDate: new Date(issuedOn),
  };
  return (await printer).createPdf({ ...pagesOf(content, issuer), info, language: 'uk-UA' }).getBuffer();
}
