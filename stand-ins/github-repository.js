import { blobHash, digest, tarballOf } from './archives.js';

/** A repository as the GitHub stand-in holds it: commits are whole snapshots of files. */
export class Repository {
  commits = new Map();
  branches = {};
  tags = {};
  /** @type {import('@octokit/openapi-types').components['schemas']['pull-request'][]} */
  pulls = [];
  /** @type {import('@octokit/openapi-types').components['schemas']['issue-comment'][]} */
  comments = [];

  constructor(id, name, { files = {}, ...flags } = {}) {
    Object.assign(this, { id, name, private: false, archived: false }, flags);
    this.commit('main', files);
  }

  /** Applies `changes` (null removes a file) to a branch, which starts from main if it is new. */
  commit(branch, changes) {
    const parent = this.branches[branch] ?? this.branches.main;
    const files = Object.entries({ ...this.commits.get(parent)?.files, ...changes }).filter(
      ([, content]) => content !== null,
    );
    const sha = digest('sha1', `${this.name} ${this.commits.size}`);
    this.commits.set(sha, { sha, parent, files: Object.fromEntries(files) });
    return (this.branches[branch] = sha);
  }

  resolve(ref) {
    const name = !ref || ref === 'HEAD' ? 'main' : ref;
    return this.commits.get(this.branches[name] ?? this.tags[name] ?? name);
  }

  /** Opens a pull request, from the fork named `fork` if there is one. Its `head.sha` follows the branch. */
  openPull(changes, { body = '', fork } = {}) {
    const number = this.pulls.length + 1;
    const ref = `change-${number}`;
    this.commit(ref, changes);
    const own = { id: this.id, full_name: this.name };
    const { branches } = this;
    const head = {
      ref,
      repo: fork ? { id: 9000 + number, full_name: fork } : own,
      get sha() {
        return branches[ref];
      },
    };
    this.pulls.push({
      number,
      state: 'open',
      body,
      head,
      base: { ref: 'main', sha: branches.main, repo: own },
    });
    return this.pulls.at(-1);
  }

  compare(base, head) {
    const ancestry = (commit) => (commit ? [commit, ...ancestry(this.commits.get(commit.parent))] : []);
    const [from, to] = [ancestry(this.resolve(base)), this.resolve(head)];
    const mergeBase = ancestry(to).find((commit) => from.includes(commit));
    if (!mergeBase) return undefined;
    const hashOf = (commit, path) => (path in commit.files ? blobHash(commit.files[path]) : undefined);
    const files = Object.keys({ ...mergeBase.files, ...to.files })
      .filter((path) => hashOf(mergeBase, path) !== hashOf(to, path))
      .map((filename) => ({
        filename,
        status: !(filename in to.files) ? 'removed' : filename in mergeBase.files ? 'modified' : 'added',
      }));
    const [isBehind, isAhead] = [mergeBase === to, mergeBase === from[0]];
    const status = isBehind ? (isAhead ? 'identical' : 'behind') : isAhead ? 'ahead' : 'diverged';
    return { status, merge_base_commit: { sha: mergeBase.sha }, files };
  }

  tarball(ref) {
    return tarballOf(this.name.replace('/', '-'), this.resolve(ref).files);
  }

  /** What is directly in a folder: `{ name, path, isFile }`. */
  entries(ref, folder) {
    const prefix = folder && `${folder}/`;
    const { files = {} } = this.resolve(ref) ?? {};
    const names = Object.keys(files)
      .filter((path) => path.startsWith(prefix))
      .map((path) => path.slice(prefix.length).split('/')[0]);
    return [...new Set(names)].map((name) => ({ name, path: prefix + name, isFile: prefix + name in files }));
  }

  blobs(ref) {
    const commit = this.resolve(ref);
    return (
      commit &&
      Object.entries(commit.files).map(([path, content]) => ({
        path,
        mode: this.links?.includes(path) ? '120000' : '100644',
        type: 'blob',
        sha: blobHash(content),
      }))
    );
  }
}
