// All that the start screen can do without. It is one chunk, so that it takes one request.

export { ExportButtons } from "../export/ExportButtons.tsx";
export { Search } from "../search/Search.tsx";
export { Banners } from "./Banners.tsx";
export { Controls, RuleSetSwitch } from "./Controls.tsx";
export { DocumentName } from "./DocumentName.tsx";
export { Help } from "./Help.tsx";
export { Workspace } from "./Workspace.tsx";
