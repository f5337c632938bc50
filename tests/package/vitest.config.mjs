export default {
  root: import.meta.dirname,
  test: { include: ["*.check.ts"], testTimeout: 300_000, hookTimeout: 600_000 },
}
