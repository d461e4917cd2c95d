/** Stands in for ssh: joins its standard streams to a port on loopback. */
const connection = await Deno.connect({ hostname: "127.0.0.1", port: Number(Deno.args[0]) });
connection.setNoDelay(true);
Deno.stdin.readable.pipeTo(connection.writable, { preventClose: true })
  .then(() => connection.closeWrite()).catch(() => {});
await connection.readable.pipeTo(Deno.stdout.writable).catch(() => {});
Deno.exit();
