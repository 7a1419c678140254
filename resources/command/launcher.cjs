// An installed app's fuses forbid it to act as Node, so its command runs on a Node of its own, next to this file.
const { join } = require('node:path');

const APP = { linux: 'loanlens-app', win32: 'LoanLens.exe', darwin: join('MacOS', 'LoanLens') };
const findApp = async () => ({ executable: join(__dirname, '..', '..', APP[process.platform]), args: [] });

require(join(__dirname, 'main', 'cli.js'))
  .main(process.argv.slice(2), findApp)
  .then((status) => process.exit(status));
