// Tells the server if this browser cannot draw in three dimensions.
export default function ({ data, setStateValue }) {
  if (data.missing) return;
  const context = document.createElement("canvas").getContext("webgl");
  if (context) context.getExtension("WEBGL_lose_context")?.loseContext();
  else setStateValue("missing", true);
}
