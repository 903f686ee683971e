import { json, type Starter } from "../starter";

export const typescript: Starter = {
  command: "tsx adapter.ts",
  devDependencies: { "@types/node": "^24.0.0", tsx: "^4.20.0", typescript: "~6.0" },
  ignored: [],
  extraFiles: () => ({
    "tsconfig.json": json({
      compilerOptions: {
        target: "ES2023",
        module: "node16",
        types: ["node"],
        strict: true,
        noEmit: true,
        skipLibCheck: true,
      },
    }),
  }),
};
