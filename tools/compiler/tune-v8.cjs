// A compiler in a test runs for seconds, too briefly to repay most of V8's
// optimising. This makes V8 wait until a function is far hotter, which saves a
// tenth to a fifth of the processor time. Only Node 20's V8 has the flag.
if (process.versions.node.startsWith("20.")) {
  process
    .getBuiltinModule("node:v8")
    .setFlagsFromString("--interrupt-budget=1000000");
}
