//! A SCORM 1.2 package: a ZIP file of one page, and the manifest that tells a course system to launch it.

use miniz_oxide::deflate::compress_to_vec;
use rawzip::{CompressionMethod, DataDescriptorOutput, ZipArchiveWriter};
use std::io::Write;

const PAGE: &str = "index.html";

/// The same number for the same text in every release, since seeds and saved work depend on it.
pub fn fingerprint(text: &str) -> u32 {
    crc32fast::hash(text.as_bytes())
}

fn escape(text: &str) -> String {
    text.replace('&', "&amp;")
        .replace('<', "&lt;")
        .replace('>', "&gt;")
        .replace('"', "&quot;")
}

/// `link` is the assignment's, and makes the identifier unique.
pub fn manifest(title: &str, link: &str) -> String {
    let (title, id) = (escape(title), fingerprint(link));
    format!(
        r#"<?xml version="1.0" encoding="UTF-8"?>
<manifest identifier="huffscope-{id:08x}" version="1"
    xmlns="http://www.imsproject.org/xsd/imscp_rootv1p1p2"
    xmlns:adlcp="http://www.adlnet.org/xsd/adlcp_rootv1p2">
  <metadata>
    <schema>ADL SCORM</schema>
    <schemaversion>1.2</schemaversion>
  </metadata>
  <organizations default="course">
    <organization identifier="course">
      <title>{title}</title>
      <item identifier="assignment" identifierref="page">
        <title>{title}</title>
      </item>
    </organization>
  </organizations>
  <resources>
    <resource identifier="page" type="webcontent" adlcp:scormtype="sco" href="{PAGE}">
      <file href="{PAGE}"/>
    </resource>
  </resources>
</manifest>
"#
    )
}

fn zip(files: &[(&str, &str)]) -> Result<Vec<u8>, rawzip::Error> {
    let mut archive = ZipArchiveWriter::new(Vec::new());
    for &(name, text) in files {
        let (mut entry, _) = archive
            .new_file(name)
            .compression_method(CompressionMethod::DEFLATE)
            .unix_permissions(0o644)
            .start()?;
        entry.write_all(&compress_to_vec(text.as_bytes(), 6))?;
        entry.finish(DataDescriptorOutput::new(
            crc32fast::hash(text.as_bytes()),
            text.len() as u64,
        ))?;
    }
    archive.finish()
}

/// The assignment's `link` goes into the page itself, since course systems differ in what they make of a fragment.
/// So does `home`, the address for hand-in links.
pub fn package(manifest: &str, link: &str, page: &str, home: &str) -> Vec<u8> {
    let tag = format!(
        r#"<meta name="huffscope-assignment" content="{}" data-home="{}"><title>"#,
        escape(link),
        escape(home)
    );
    zip(&[
        ("imsmanifest.xml", manifest),
        (PAGE, &page.replacen("<title>", &tag, 1)),
    ])
    .expect("writing to memory cannot fail")
}
