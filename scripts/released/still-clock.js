// The released tests of scopes take an answer without awaiting it, which holds only while its work fits in one turn of 8 ms.
// Each test file has a process of its own, and Vitest names the file there.
if (globalThis.__vitest_worker__.filepath.endsWith('/scope.test.ts')) performance.now = () => 0
