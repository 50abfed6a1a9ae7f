import { z } from 'zod';

// The page's security policy forbids `eval`, and reports Zod's probe for it as a violation.
z.config({ jitless: true });
