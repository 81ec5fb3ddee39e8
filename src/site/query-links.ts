import type MarkdownIt from "markdown-it";

/** Framework takes a link with a query for a broken one, unless it is marked external, and then leaves its ending to us. */
export function queryLinks(md: MarkdownIt): MarkdownIt {
  md.renderer.rules.link_open = (tokens, i, options, _, renderer) => {
    const [, page, query] = /^(\.\/[\w-]+)(\?.*)$/.exec(tokens[i].attrGet("href") ?? "") ?? [];
    if (page) {
      tokens[i].attrSet("href", `${page}.html${query}`);
      tokens[i].attrSet("rel", "external");
    }
    return renderer.renderToken(tokens, i, options);
  };
  return md;
}
