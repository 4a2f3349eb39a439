// Reads the lines that are sent to a Yacht Devices gateway, and prints each message as CANboat understands it.
const { FromPgn } = require('@canboat/canboatjs');
const parser = new FromPgn({ useCamel: true });
parser.on('error', (message, cause) => {
  console.error(message, cause);
  process.exitCode = 1;
});
for (const line of require('fs').readFileSync(0, 'ascii').split('\n').filter(Boolean)) {
  const message = parser.parseString('00:00:00.000 R ' + line);
  if (message) {
    console.log(JSON.stringify(message));
  }
}
