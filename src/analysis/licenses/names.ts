import { getOrCreate, once, unique } from '../../core/collections.js';
import { licenseById, SPDX_LICENSES } from './spdx.js';
import type { Known } from './terms.js';

/** Names in common use that are neither an SPDX id nor an SPDX name, by the ids that they may mean. */
const ALIASES: Record<string, string[]> = {
  MIT: ['Expat', 'MIT/X11', 'MIT/X', 'MIT/Expat', 'MIT X Consortium'],
  'BSD-2-Clause BSD-3-Clause': ['BSD', 'Berkeley Software Distribution'],
  'BSD-2-Clause': ['BSD 2', 'Simplified BSD', 'FreeBSD', 'Simplified BSD 2'],
  'BSD-3-Clause': [
    'BSD 3',
    'New BSD',
    'Modified BSD',
    'Revised BSD',
    'New BSD 3',
    'Modified BSD 3',
    'Eclipse Distribution',
    'Eclipse Distribution 1.0',
    'EDL 1.0',
  ],
  '0BSD': ['BSD 0', 'Zero BSD'],
  'Apache-2.0': ['Apache', 'ASL', 'ASL 2', 'AL 2', 'ASF 2', 'Apache 2 January 2004'],
  ISC: ['ISCL'],
  'PSF-2.0 Python-2.0': ['PSF', 'PSFL', 'Python', 'Python Software Foundation'],
  'CC0-1.0': ['CC0', 'CC0 1.0 Universal', 'CC0 1.0 Universal Public Domain Dedication', 'CC0 Public Domain'],
  'BSL-1.0': ['Boost'],
  'BUSL-1.1': ['BSL 1.1'],
  'Elastic-2.0': ['ELv2'],
  Zlib: ['zlib/libpng'],
  'MIT-CMU': ['CMU'],
  'ZPL-2.0 ZPL-2.1': ['ZPL', 'Zope Public'],
  'MPL-1.1 MPL-2.0': ['MPL'],
  'GPL-2.0 GPL-3.0': ['GPL'],
  'LGPL-2.0 LGPL-2.1 LGPL-3.0': ['LGPL'],
  'LGPL-2.0 LGPL-2.1': ['LGPL 2'],
  'AGPL-3.0': ['AGPL'],
  'EUPL-1.1 EUPL-1.2': ['EUPL'],
  'Artistic-1.0 Artistic-2.0': ['Artistic'],
};

const ABBREVIATIONS: [RegExp, string][] = [
  [/\baffero (gnu )?(general public|a?gpl)|\baffero\b/g, 'agpl'],
  [/\b(library or lesser|lesser|library) (gnu )?(general public|public|l?gpl)/g, 'lgpl'],
  [/\b(general|gnu) public/g, 'gpl'],
  [/\bmozilla( public)?/g, 'mpl'],
  [/\beclipse( public)?/g, 'epl'],
  [/\bcreative commons/g, 'cc'],
  [/\btwo(?= clause)/g, '2'],
  [/\bthree(?= clause)/g, '3'],
];

const FILLER =
  /^(the|an?|this|is|under|of|terms|licen[cs]e[ds]?|lisen[cs]e|released|version|ver|v|software|project|gnu|clauses?|only|open|source|osi|approved)$/;
const OR_LATER = /\+|\bor[ -](\(?at your option\)? )?(any )?(later|newer|higher|above|greater)\b|>=/g;

/** What is left of a name without its spelling: "Apache License, Version 2.0" gives "2 apache". */
function keyOf(name: string): string {
  const spaced = name
    .toLowerCase()
    .replace(OR_LATER, ' ')
    .replace(/v(?=\.?\d)/g, ' ')
    .match(/[\p{L}]+|\d+(\.\d+)*/gu);
  const text = ABBREVIATIONS.reduce(
    (all, [long, short]) => all.replace(long, short),
    spaced?.join(' ') ?? '',
  );
  const words = text.split(' ').map((word) => word.replace(/(\.0)+$/, ''));
  return unique(words.filter((word) => !FILLER.test(word)))
    .sort()
    .join(' ');
}

const idsByKey = once(() => {
  const index = new Map<string, string[]>();
  const versionless = new Map<string, string[]>();
  for (const [id, { name }] of Object.entries(SPDX_LICENSES)) {
    const ids = licenseById(id)?.ids ?? [];
    for (const key of [keyOf(id), keyOf(name)]) {
      getOrCreate(index, key, () => []).push(...ids);
      getOrCreate(versionless, key.replace(/^([\d.]+ )+/, ''), () => []).push(...ids);
    }
  }
  const aliases = Object.entries(ALIASES).flatMap(([ids, names]) =>
    names.map((name): [string, string[]] => [keyOf(name), ids.split(' ')]),
  );
  // One word without a version, such as "Community", is too little to name a licence, unless it is an acronym.
  const distinctive = [...versionless].filter(([key]) => / |^[a-z]{1,3}[pfs]l$/.test(key));
  return new Map([...distinctive, ...index, ...aliases]);
});

/** Pages that hold one licence, and name it in their path. */
const LICENSE_PAGE =
  /^https?:\/\/(?:www\.)?(?:(?:opensource|spdx|gnu|choosealicense)\.(?:org|com)\/(?:licenses?|copyleft)\/(?:old-licenses\/)?|(apache)\.org\/licenses\/|mozilla\.org\/(?:en-US\/)?(?=MPL)|(?:[\w-]+\.)?(mit)-license\.org|(unlicense)\.org)(\S*)$/i;

/** The licence that the whole of `written` names: by id, by title, by a usual alias or by its address. */
export function licenseByName(written: string): Known | undefined {
  const exact = licenseById(written);
  if (exact) return exact;
  const page = LICENSE_PAGE.exec(written)?.slice(1).join(' ');
  const key = keyOf(page?.replace(/(\.en)?\.(html|php|txt)$/, '') ?? written);
  const ids = unique((key !== '' && idsByKey().get(key)) || []);
  if (ids[0] === undefined) return undefined;
  const orLater = written.toLowerCase().search(OR_LATER) >= 0;
  const name = ids.length > 1 ? written : ids[0] + (orLater ? '+' : '');
  return { kind: 'known', name, ids, ...(orLater && { orLater }) };
}

const RESTRICTIVE_WORDS =
  /\b(proprietary|commercial|non ?commercial|unlicensed|eula|end user licen[cs]e|confidential|closed source|not open source|source available|commons clause|polyform|business source|functional source|fair source|sustainable use|not for (re)?(distribution|sale)|(personal|internal|private|academic|research|educational|evaluation|home) (use|purposes?|only)|restricted)\b/;

/** Whether a name that is not a known licence says by itself that use is limited. */
export function soundsRestrictive(written: string): boolean {
  const words = written.toLowerCase().replace(/[^a-z]+/g, ' ');
  return RESTRICTIVE_WORDS.test(words) || /^ ?(private|all rights reserved) ?$/.test(words);
}
