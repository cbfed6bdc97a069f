import { readIni } from '../../../syntax/ini.js';
import { addRegistry, emptyManifest, type Manifest, type Reader } from '../../common/manifest.js';
import { PUBLIC_INDEX } from './requirement.js';

export const reader: Reader = { isLock: false, read };

function read(text: string): Manifest {
  const manifest = emptyManifest();
  for (const { key, values } of readIni(text)) {
    const option = key.toLowerCase().replaceAll('_', '-');
    if (!/^((extra-)?index-url|find-links|trusted-host)$/.test(option)) continue;
    const serves = option === 'index-url' ? 'all' : option === 'trusted-host' ? [] : 'extra';
    for (const { text: addresses, line } of values)
      for (const address of addresses.split(/\s+/).filter((one) => !PUBLIC_INDEX.test(one)))
        addRegistry(manifest, { line, address, serves }, `--${option} ${address}`);
  }
  return manifest;
}
