//! The compressed files that Examples opens, and that a link can name.

use super::keyword::{Keyword, keywords};
use super::typed::Document;
use std::sync::{Arc, LazyLock};

keywords!(
    /// A compressed file that is built in.
    enum Sample named "sample" {
        Gzip = "gzip",
        Jpeg = "jpeg",
    }
);

fn document(name: &str, bytes: &[u8]) -> Arc<Document> {
    Arc::new(Document {
        name: name.into(),
        bytes: bytes.into(),
        text: None,
        sheets: Vec::new(),
    })
}

/// One line of text, by `gzip -9n`.
static GZIP: LazyLock<Arc<Document>> =
    LazyLock::new(|| document("trees.txt.gz", include_bytes!("../../samples/trees.txt.gz")));
/// Grey rings on 32 × 32 pixels, by `cjpeg -quality 60 -optimize`.
static JPEG: LazyLock<Arc<Document>> =
    LazyLock::new(|| document("rings.jpg", include_bytes!("../../samples/rings.jpg")));

impl Sample {
    /// The same one each time, since documents are compared by identity.
    pub(crate) fn document(self) -> Arc<Document> {
        match self {
            Self::Gzip => GZIP.clone(),
            Self::Jpeg => JPEG.clone(),
        }
    }
}
