import { elementsAt, readXml } from '../../syntax/xml.js';
import { addRegistry, emptyManifest, type Manifest, type Reader } from '../common/manifest.js';

const PUBLIC_FEED = /^https:\/\/(api|www)\.nuget\.org\//i;

/** nuget.config: its feeds, and the names that are mapped to each. */
export const reader: Reader = { isLock: false, read };

function read(text: string): Manifest {
  const [config, manifest] = [readXml(text), emptyManifest()];
  for (const {
    attributes: { key, value: address = '' },
    line,
  } of elementsAt(config, 'packageSources', 'add')) {
    if (PUBLIC_FEED.test(address)) continue;
    const patterns = elementsAt(config, 'packageSourceMapping', 'packageSource')
      .filter(({ attributes }) => attributes.key === key)
      .flatMap((source) => elementsAt(source, 'package').map(({ attributes }) => attributes.pattern ?? ''));
    const serves = patterns.length === 0 || patterns.includes('*') ? 'extra' : patterns;
    addRegistry(manifest, { line, address, name: key, serves }, `${address} ${patterns.join(' ')}`.trim());
  }
  return manifest;
}
