export const UNREACHABLE = new Map<string, string>()
