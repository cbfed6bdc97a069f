import { readBerryLock } from './yarn-berry.js';
import { readClassicLock } from './yarn-classic.js';
import { refuseConflictMarkers } from '../../common/fields.js';
import type { Reader } from '../../common/manifest.js';

export const reader: Reader = {
  isLock: true,
  read(text, path) {
    refuseConflictMarkers(text);
    const isClassic = /^# yarn lockfile v/m.test(text) || !/^ *"?__metadata"? *:/m.test(text);
    return isClassic ? readClassicLock(text, path) : readBerryLock(text, path);
  },
};
