import { readBerryLock } from './lock/yarn-berry.js';
import { readClassicLock } from './lock/yarn-classic.js';
import { refuseConflictMarkers } from './lock/fields.js';
import type { Reader } from './manifest.js';

export const reader: Reader = {
  ecosystem: 'npm',
  isLock: true,
  read(text, path) {
    refuseConflictMarkers(text);
    const isClassic = /^# yarn lockfile v/m.test(text) || !/^ *"?__metadata"? *:/m.test(text);
    return isClassic ? readClassicLock(text, path) : readBerryLock(text, path);
  },
};
