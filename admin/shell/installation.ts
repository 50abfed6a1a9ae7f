import { createContext, use } from 'react';
import type { InstallationView } from '../../api/views/records.ts';
import type { Day } from '../../rules/base/days/day.ts';
import { present } from '../../rules/base/invariant.ts';

export const InstallationContext = createContext<InstallationView | undefined>(undefined);

export const useInstallation = (): InstallationView => present(use(InstallationContext), 'the installation');

/** Strum's day, which is Kyiv's or the sandbox's and never the browser's. */
export const useToday = (): Day => useInstallation().today;
