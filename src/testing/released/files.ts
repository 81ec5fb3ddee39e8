import {readFileSync} from "node:fs";

export const releasedPath = (name: string): string => `src/testing/released/${name}`;
export const releasedText = (name: string): string => readFileSync(releasedPath(name), "utf8");
export const released = <T>(name: string): T => JSON.parse(releasedText(name)) as T;
