export interface Part {
  field: string;
  content: string;
  file?: string;
  type?: string;
}

const BOUNDARY = "dispatch-tck-boundary";

export function multipartBody(mediaType: string, parts: Part[]): { contentType: string; body: string } {
  const encoded = parts.map(({ field, content, file, type }) => {
    const disposition = `Content-Disposition: form-data; name="${field}"${file ? `; filename="${file}"` : ""}`;
    return [`--${BOUNDARY}`, disposition, ...(type ? [`Content-Type: ${type}`] : []), "", content, ""].join("\r\n");
  });
  return { contentType: `${mediaType}; boundary=${BOUNDARY}`, body: `${encoded.join("")}--${BOUNDARY}--\r\n` };
}
