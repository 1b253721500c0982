export interface TemplateValues {
  /** Such as `acme/smt@v1`. */
  action: string;
  branch: string;
  /** The project's folder within the repository; empty at its root. */
  folder: string;
  migrations: string | string[];
  /** That of the migrations that the project has already. */
  layout?: string;
  /** Liquibase's root changelog. */
  changelog?: string;
  /** The config's environment that the workflows deploy to, if the config has any. */
  environment: string | undefined;
}

export const UNKNOWN_ACTION = 'OWNER/smt@v1';
export const DEPLOY_SECRET = 'DATABASE_URL';
export const PREVIEW_SECRET = 'READ_ONLY_DATABASE_URL';

/** The GitHub environment that holds the deploying URL. */
export function githubEnvironment({ environment }: TemplateValues): string {
  return environment ?? 'production';
}

export function configTemplate({ action, migrations, layout, changelog }: TemplateValues): string {
  const [, repository, ref] = /^([\w.-]+\/[\w.-]+)@(.+)$/.exec(action) ?? [];
  const schema = `https://raw.githubusercontent.com/${repository}/${ref}/smt.schema.json`;
  const known = repository !== undefined && action !== UNKNOWN_ACTION;
  return `${known ? `# yaml-language-server: $schema=${schema}\n` : ''}migrations: ${JSON.stringify(migrations)}${layout ? `\nlayout: ${layout}` : ''}${changelog ? `\nchangelog: ${JSON.stringify(changelog)}` : ''}

# What fails a preview. With not-rehearsed, a change that smt could not try does not pass.
fail-on: [up-fails, down-fails, rows-fail, refused, not-rehearsed]

# A migration that is merged after later ones were applied runs as it is. The preview says if the order matters.
out-of-order: apply

# For more than one database, name them here and pass --env, or \`environment\` in a workflow.
# environments:
#   dev:
#     url: \${DEV_DATABASE_URL}
#     allow-rollback: true
#   prod:
#     promotes-from: dev
#     protected: true
`;
}

function steps({ action, folder, environment }: TemplateValues, secret: string): string {
  const inputs = [
    ...(folder === '' ? [] : [`working-directory: ${JSON.stringify(folder)}`]),
    ...(environment === undefined ? [] : [`environment: ${JSON.stringify(environment)}`]),
    `database-url: \${{ secrets.${secret} }}`,
  ];
  return `    steps:
      - uses: actions/checkout@v5
      - uses: ${action}
        with:
          ${inputs.join('\n          ')}`;
}

function deployingJob(values: TemplateValues): string {
  return `    runs-on: ubuntu-latest
    # A pull request can edit workflows. So keep ${DEPLOY_SECRET} only in this environment, and limit it to ${values.branch}.
    environment: ${JSON.stringify(githubEnvironment(values))}
${steps(values, DEPLOY_SECRET)}`;
}

const PERMISSIONS = `permissions:
  contents: read
  pull-requests: write`;

export function migrateWorkflow(values: TemplateValues): string {
  return `# Rehearses the migrations of each pull request, and applies them on merge.
name: Migrations
on:
  pull_request:
  push:
    branches: [${JSON.stringify(values.branch)}]
${PERMISSIONS}
concurrency: \${{ github.workflow_ref }}
jobs:
  preview:
    if: github.event_name == 'pull_request'
    runs-on: ubuntu-latest
${steps(values, PREVIEW_SECRET)}
  deploy:
    if: github.event_name == 'push'
${deployingJob(values)}
`;
}

export function rollbackWorkflow(values: TemplateValues): string {
  return `# A form that reverts migrations with the down-scripts stored in the database.
name: Roll back migrations
on:
  workflow_dispatch:
    inputs:
      steps:
        description: How many migrations to revert
        default: '1'
      confirm:
        description: For a protected environment, type its name
      remark:
        description: Why
      dry-run:
        description: Only rehearse it
        type: boolean
        default: true
${PERMISSIONS}
jobs:
  rollback:
${deployingJob(values)}
          command: rollback
          steps: \${{ inputs.steps }}
          confirm: \${{ inputs.confirm }}
          remark: \${{ inputs.remark }}
          dry-run: \${{ inputs.dry-run }}
`;
}
