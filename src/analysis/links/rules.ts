export const LINK_RULES: Record<string, string> = {
  'link-missing': "The description of the pull request has no link into the package's source repository.",
  'link-imprecise':
    "The description links the package's repository, but not the comparison, release or changelog of this bump.",
};
