import { withBase } from "vitepress";
import { h, type FunctionalComponent } from "vue";

/** The link from a rule to its entry. It opens a new tab, so that the trace stays. */
export const RuleLink: FunctionalComponent<{ link: string }> = ({ link }) =>
  h("a", { href: withBase(link), target: "_blank" }, "See Concepts");
RuleLink.props = ["link"];
