import { posix } from 'node:path';
import { ParseError } from '../../syntax/positions.js';
import { elementsAt, readXml, textAt, type XmlElement } from '../../syntax/xml.js';
import { refuseConflictMarkers } from '../common/fields.js';
import {
  addComputed,
  emptyManifest,
  type Manifest,
  type Neighbours,
  readNeighbour,
  type Reader,
  type Scope,
} from '../common/manifest.js';
import { expand, type Expanded } from '../common/properties.js';
import { addRepository, declare } from './coordinates.js';

const REFERENCE = /\$\{([^${}]*)\}/;
const MAX_PARENTS = 20;
const ARTIFACT_TAGS = [
  'dependency',
  'plugin',
  'reportPlugin',
  'extension',
  'path',
  'annotationProcessorPath',
  'artifactItem',
  'signature',
];

/** pom.xml, with the properties of its parents in the repository, and .mvn/extensions.xml. */
export const reader: Reader = { isLock: false, read };

async function read(text: string, path: string, neighbours: Neighbours): Promise<Manifest> {
  refuseConflictMarkers(text);
  const project = readXml(text);
  if (!['project', 'extensions'].includes(project.name))
    throw new ParseError('it has no `project` element', { line: project.line, column: 1 });
  const parents = await parentsOf(project, path, neighbours);
  const manifest = { ...emptyManifest(), holdsSeveral: true };
  const own = (tag: string): string => textAt(project, tag) ?? textAt(project, 'parent', tag) ?? '';

  function valuesOf(name: string): Expanded[] {
    const tags = /^(?:project|pom)\.(.+)|^(parent\..+)/.exec(name)?.slice(1).find(Boolean)?.split('.');
    const built = tags && (tags.length === 1 ? own(tags[0] ?? '') : textAt(project, ...tags));
    if (built) return [{ text: built }];
    for (const pom of [project, ...parents]) {
      const found = [
        ...elementsAt(pom, 'properties', name),
        ...elementsAt(pom, 'profiles', 'profile', 'properties', name),
      ];
      if (found.length > 0)
        return found.map((one) => ({ text: one.text, line: pom === project ? one.line : undefined }));
    }
    return [];
  }
  const filled = (value: string): Expanded[] => expand(value, REFERENCE, valuesOf);
  const [ownGroup, ownVersion] = [own('groupId'), own('version')].map(
    (value) => filled(value)[0]?.text ?? value,
  );

  function add(element: XmlElement, role: Scope): void {
    const [version] = elementsAt(element, 'version');
    const written = [
      textAt(element, 'groupId') ?? 'org.apache.maven.plugins',
      textAt(element, 'artifactId'),
    ].join(':');
    // With no version it is managed elsewhere, and is vetted there.
    if (!version?.text || /^\$\{(project|pom)\.(parent\.)?version\}$|^@.*@$/.test(version.text)) return;
    const [[name], versions] = [filled(written), filled(version.text)];
    if (!name || versions.length === 0)
      return addComputed(
        manifest,
        version.line,
        `${written}:${version.text}`,
        'No file of this repository gives that property a plain value.',
      );
    for (const { text: value, line = version.line } of versions) {
      const isSibling =
        value === ownVersion && name.text.startsWith(ownGroup ?? '') && element.name !== 'parent';
      if (!isSibling) declare(manifest, name.text, value, { line, role });
    }
  }

  function visit(element: XmlElement, isBuild: boolean): void {
    if (ARTIFACT_TAGS.includes(element.name) && textAt(element, 'artifactId'))
      add(
        element,
        isBuild || element.name !== 'dependency' || textAt(element, 'scope') === 'test'
          ? 'development'
          : 'production',
      );
    if (/^(pluginR|r)epositories$/.test(element.name))
      for (const url of elementsAt(element, '*', 'url'))
        addRepository(manifest, filled(url.text)[0]?.text ?? url.text, url.line);
    for (const child of element.children)
      visit(child, isBuild || child.name === 'build' || child.name === 'reporting');
  }

  visit(project, false);
  const [parent] = elementsAt(project, 'parent');
  if (parent && parents.length === 0) {
    add(parent, 'production');
    // A parent from a repository may take a version from here, as Spring Boot's does.
    const isLeaf = elementsAt(project, 'modules').length === 0;
    for (const { name, text: value, line } of isLeaf ? elementsAt(project, 'properties', '*') : [])
      if (
        /\.version$/.test(name) &&
        /^\d+\.\d+\.\d/.test(value) &&
        !text.includes(`\${${name}}`) &&
        !/^(java|maven|commons)\./.test(name)
      )
        addComputed(
          manifest,
          line,
          `${name} = ${value}`,
          'Only a parent outside this repository can say what it sets.',
        );
  }
  return manifest;
}

/** The nearest first. */
async function parentsOf(project: XmlElement, path: string, neighbours: Neighbours): Promise<XmlElement[]> {
  const parents: XmlElement[] = [];
  for (
    let [child, at] = [project, path];
    parents.length < MAX_PARENTS && textAt(child, 'parent', 'artifactId');
  ) {
    const relative = elementsAt(child, 'parent', 'relativePath')[0]?.text ?? '..';
    at = posix.join(
      posix.dirname(at),
      relative.replaceAll('\\', '/'),
      relative.endsWith('.xml') ? '' : 'pom.xml',
    );
    const parent = relative === '' ? undefined : await readNeighbour(neighbours, at, readXml);
    if (!parent || textAt(parent, 'artifactId') !== textAt(child, 'parent', 'artifactId')) break;
    parents.push((child = parent));
  }
  return parents;
}
