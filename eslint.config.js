import js from "@eslint/js";
import { defineConfig } from "eslint/config";
import typescript from "typescript-eslint";

export default defineConfig(
  { ignores: ["dist", "target", "www/release/generated.d.ts"] },
  js.configs.recommended,
  {
    // TypeScript checks these files for undefined names, and it knows which globals each of them has.
    files: ["scripts/**/*.js", "www/**/*.js"],
    rules: { "no-undef": "off" },
  },
  {
    files: ["**/*.ts"],
    extends: [typescript.configs.recommendedTypeChecked],
    languageOptions: { parserOptions: { projectService: true } },
  },
);
