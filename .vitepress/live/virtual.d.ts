declare module "virtual:live-packs" {
  /** The path of each pack, from the site's base. */
  const paths: Readonly<Record<import("./packs.js").PackName, string>>;
  export default paths;
}
