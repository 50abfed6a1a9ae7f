import { existsSync } from 'node:fs';
import { delimiter, join } from 'node:path';

const NAMES = ['chromium', 'chromium-browser', 'google-chrome', 'google-chrome-stable'];
const ON_MAC = '/Applications/Google Chrome.app/Contents/MacOS/Google Chrome';

/** The user's own Chrome or Chromium, or else the one that comes as a package for Linux. */
export async function browserProgram() {
  const onPath = process.env.PATH.split(delimiter).flatMap((folder) => NAMES.map((name) => join(folder, name)));
  const own = [...onPath, ON_MAC].find((path) => existsSync(path));
  return own ?? (await import('@sparticuz/chromium')).default.executablePath();
}

export async function launchBrowser() {
  const { chromium } = await import('playwright-core');
  return chromium.launch({ executablePath: await browserProgram(), args: ['--disable-background-networking'] });
}
