declare module "htl" {
  export const html: unknown;
}
