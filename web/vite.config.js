// For the development server only. The products are built by scripts/bundle/.
import { baseConfig } from "../scripts/bundle/vite.js";

export default baseConfig("fetched");
