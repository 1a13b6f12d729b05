import { RcamMachine, type SelectDetail, type StepDetail } from "./machine.js";

export { RcamMachine, type SelectDetail, type StepDetail };

// A page may well load the script twice.
if (!customElements.get("rcam-machine")) customElements.define("rcam-machine", RcamMachine);

declare global {
  interface HTMLElementTagNameMap {
    "rcam-machine": RcamMachine;
  }
  interface GlobalEventHandlersEventMap {
    "rcam-step": CustomEvent<StepDetail>;
    "rcam-select": CustomEvent<SelectDetail>;
  }
}
