const HIDDEN = '[hidden]';

const TOKENS = [
  'STRUM_API_TOKEN',
  'STRUM_METRICS_TOKEN',
  'STRUM_SMS_TOKEN',
  'STRUM_WEBHOOK_SECRET',
  'TEMPORAL_API_KEY',
] as const;
const URLS = ['DATABASE_URL', 'STRUM_SMTP_URL'] as const;
export type SecretSettings = Partial<Record<(typeof TOKENS | typeof URLS)[number], string>>;

/** A shorter one would blot out ordinary words, and be given away by the gaps. */
const MIN_LENGTH = 6;

const PASSWORD_IN_URL = /(:\/\/[^\s:/@]*:)[^\s/]+(?=@)/g;
/** A browser keeps a link's fragment to itself, but a mail scanner may escape the `#`, and a mail server quote the link. */
const LINK_SECRET = /((?:#|%23)(?:\/|%2F)enter(?:\/|%2F))[\w-]+/gi;

function decoded(text: string): string {
  try {
    return decodeURIComponent(text);
  } catch {
    return text;
  }
}

/** Also as SMTP sends them, in base64, since a server may quote the line that it refuses. */
function passwordsIn(url: string | undefined): string[] {
  if (!url || !URL.canParse(url)) return [];
  const { username, password, searchParams } = new URL(url);
  const inQuery = [...searchParams].filter(([name]) => /pass/i.test(name)).map(([, value]) => value);
  const plain = decoded(password);
  const asSent = plain ? [plain, `\0${decoded(username)}\0${plain}`] : [];
  return [password, plain, ...inQuery, ...asSent.map((one) => Buffer.from(one).toString('base64'))];
}

/** Strum writes no secret itself. This is for the words of libraries and of other servers, which it passes on. */
export function secretHider(settings: SecretSettings): (text: string) => string {
  const secrets = [
    ...TOKENS.map((name) => settings[name] ?? ''),
    ...URLS.flatMap((name) => passwordsIn(settings[name])),
  ]
    .filter(({ length }) => length >= MIN_LENGTH)
    .sort((a, b) => b.length - a.length);
  return (text) =>
    secrets
      .reduce((rest, secret) => rest.replaceAll(secret, HIDDEN), text)
      .replace(PASSWORD_IN_URL, `$1${HIDDEN}`)
      .replace(LINK_SECRET, `$1${HIDDEN}`);
}
