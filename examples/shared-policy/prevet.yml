# One policy for many repositories. Each names it: `config-file: your-org/.github/prevet.yml@main`.
checks:
  security: block
requirements:
  licenses:
    deny: [AGPL-3.0-only, AGPL-3.0-or-later]
  private: [acme-*, '@acme/*']
  min-age-days: 7
waivers:
  - { subject: lampctl, check: license, reason: cleared by legal, until: 2027-06-30 }
