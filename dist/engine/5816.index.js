export const id = 5816;
export const ids = [5816];
export const modules = {

/***/ 95816:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

__webpack_require__.r(__webpack_exports__);
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   MAX_CI_FILES: () => (/* binding */ MAX_CI_FILES),
/* harmony export */   collectCiFiles: () => (/* binding */ collectCiFiles)
/* harmony export */ });
/* harmony import */ var _core_collections_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(75478);
/* harmony import */ var _files_decode_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(409);
/* harmony import */ var _files_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(92737);
/* harmony import */ var _trace_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(45266);




/** Where CI files are looked for. A name that ends in `/` is a folder to list. */
const USUAL_PLACES = {
    github: ['.github/workflows/'],
    gitlab: ['.gitlab-ci.yml'],
    bitbucket: ['bitbucket-pipelines.yml'],
    codeberg: ['.forgejo/workflows/', '.gitea/workflows/', '.woodpecker/', '.github/workflows/', '/'],
    other: [
        '.gitlab-ci.yml',
        '.forgejo/workflows/',
        '.gitea/workflows/',
        '.github/workflows/',
        '.build.yml',
        '.builds/',
    ],
};
const OTHER_PLACES = ['/', '.circleci/config.yml', '.github/workflows/'];
const OTHER_CI_FILE = /^(Jenkinsfile|(\.gitlab-ci|bitbucket-pipelines|\.?azure-pipelines[\w.-]*|\.travis|\.?appveyor|\.drone|\.woodpecker|\.build|\.cirrus|\.(woodpecker|builds)\/[^/]+)\.ya?ml)$/;
const MAX_CI_FILES = 300;
const MAX_ROUNDS = 12;
/**
 * Reads a repository's CI files and what they call. Each round asks at once for all that the last one
 * showed to be needed, so that a forge can batch it. Other systems' files are read only if the forge's own
 * hold no upload.
 */
async function collectCiFiles(source, options) {
    const collector = new Collector(source, options);
    const attested = options.workflowPath ? [options.workflowPath] : [];
    const { uploads } = await collector.add([...(USUAL_PLACES[source.ref.forge] ?? []), ...attested]);
    if (attested.length === 0 && !uploads.some(({ destination }) => destination === 'index'))
        await collector.add(OTHER_PLACES);
    if (source.ref.host === 'git.sr.ht')
        collector.files.incomplete ??= 'Sourcehut does not list the files in `.builds`';
    return collector.files;
}
class Collector {
    source;
    options;
    files = { entries: [], texts: new Map(), folders: new Map() };
    constructor(source, options) {
        this.source = source;
        this.options = options;
    }
    async add(places) {
        const { files } = this;
        const named = places.filter((place) => !place.endsWith('/'));
        const folders = places.filter((place) => place.endsWith('/')).map((place) => place.slice(0, -1));
        await this.#list(folders);
        const listed = folders.flatMap((folder) => files.folders.get(folder) ?? []);
        const entries = (0,_core_collections_js__WEBPACK_IMPORTED_MODULE_2__/* .unique */ .Am)([
            ...named,
            ...listed.filter((path) => (0,_trace_js__WEBPACK_IMPORTED_MODULE_1__/* .isWorkflowFile */ .K)(path) || OTHER_CI_FILE.test(path)),
        ]);
        await this.#read(entries);
        files.entries = (0,_core_collections_js__WEBPACK_IMPORTED_MODULE_2__/* .unique */ .Am)([...files.entries, ...entries.filter((path) => files.texts.get(path))]).sort();
        for (let round = 0;; round++) {
            const trace = (0,_trace_js__WEBPACK_IMPORTED_MODULE_1__/* .traceCi */ .U)(files, this.options.ecosystem);
            const { wantedFiles, wantedFolders } = trace.shelf;
            if (wantedFiles.size + wantedFolders.size === 0 || trace.unfinished)
                return trace;
            if (round === MAX_ROUNDS)
                files.incomplete = `its CI files call each other more than ${MAX_ROUNDS} deep`;
            else
                await Promise.all([this.#read([...wantedFiles]), this.#list([...wantedFolders])]);
        }
    }
    async #list(folders) {
        const wanted = this.#within(folders.filter((folder) => !this.files.folders.has(folder)));
        const lists = await Promise.all(wanted.map((folder) => this.source.listFolder(folder, this.options.revision)));
        wanted.forEach((folder, index) => this.files.folders.set(folder, lists[index] ?? []));
    }
    async #read(keys) {
        const wanted = this.#within(keys.filter((key) => !this.files.texts.has(key)));
        const contents = await Promise.all(wanted.map((key) => this.#bytesOf(key)));
        wanted.forEach((key, index) => this.files.texts.set(key, contents[index] ? (0,_files_decode_js__WEBPACK_IMPORTED_MODULE_3__/* .decodeText */ .g)(contents[index]) : null));
    }
    async #bytesOf(key) {
        const remote = (0,_files_js__WEBPACK_IMPORTED_MODULE_0__/* .parseRemoteKey */ .XR)(key);
        if (!remote)
            return this.source.readFile(key, this.options.revision);
        const isSelf = remote.repository.toLowerCase() === this.source.ref.path.toLowerCase();
        const repository = isSelf ? this.source : await this.options.openRepository?.(remote.repository);
        return repository?.readFile(remote.path, remote.revision);
    }
    #within(wanted) {
        const room = Math.max(0, MAX_CI_FILES - this.files.texts.size - this.files.folders.size);
        if (wanted.length > room)
            this.files.incomplete = `it has more than ${MAX_CI_FILES} CI files and scripts`;
        return wanted.slice(0, room);
    }
}


/***/ })

};
