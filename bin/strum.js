#!/usr/bin/env node
import { prepare } from './checkout.js';

await prepare();
await import(new URL('../dist/strum.js', import.meta.url).href);
