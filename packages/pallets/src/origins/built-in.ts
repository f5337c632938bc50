export { defineOrigins, EnsureOriginOf } from "./index.js"
