import { StringDecoder } from 'node:string_decoder';
import { Parser } from 'htmlparser2';
import { checkLimit, damaged } from '../unreadable.ts';

export type Attributes = Record<string, string | undefined>;

interface Visitor {
  open?(name: string, attributes: Attributes, parent: string | undefined): void;
  /** `text` is that of an element with no children. */
  close?(name: string, text: string, parent: string | undefined): void;
}

const CHUNK_BYTES = 65_536;
const MOST_DEPTH = 50;

/** Walks a part without building its tree. Names come without their namespace's prefix. */
export function walk(part: Buffer | undefined, { open, close }: Visitor): void {
  if (!part) throw damaged();
  const path: string[] = [];
  let text = '';
  const parser = new Parser(
    {
      onopentag(tag, attributes) {
        const name = tag.slice(tag.indexOf(':') + 1);
        open?.(name, attributes, path.at(-1));
        if (path.push(name) > MOST_DEPTH) throw damaged();
        text = '';
      },
      ontext(more) {
        text += more;
        checkLimit('cellCharacters', text.length);
      },
      onclosetag() {
        const name = path.pop() ?? '';
        close?.(name, text, path.at(-1));
        text = '';
      },
    },
    { xmlMode: true },
  );
  const decoder = new StringDecoder(part[0] === 0xff ? 'utf16le' : 'utf8');
  for (let at = 0; at < part.length; at += CHUNK_BYTES)
    parser.write(decoder.write(part.subarray(at, at + CHUNK_BYTES)));
  if (path.length > 0) throw damaged();
}

/** The attributes of each element of this name. */
export function elementsOf(part: Buffer | undefined, wanted: string, under?: string): Attributes[] {
  const found: Attributes[] = [];
  walk(part, {
    open(name, attributes, parent) {
      if (name === wanted && (!under || parent === under) && found.push(attributes) > 100_000) throw damaged();
    },
  });
  return found;
}
