//! The files of a site.

use crate::formula::Formula;
use crate::html::GENERATOR;
use crate::library::Library;
use crate::site::Site;
use std::collections::BTreeMap;
use std::{fs, io, path::Path};
use zfcheck::{Rejection, Store};

/// The content of each file, by its name.
pub struct Files(BTreeMap<String, String>);

/// A script, since a page that is opened as a file may fetch nothing else.
fn search_index(site: &Site, formulas: &[Formula]) -> String {
    let entries = formulas.iter().enumerate().map(|(number, formula)| {
        let (name, address) = (site.full_name(number), site.address(number));
        serde_json::json!([name, site.kind(number), address, formula.text]).to_string()
    });
    format!(
        "window.declarations = [\n{}\n];\n",
        entries.collect::<Vec<_>>().join(",\n")
    )
}

impl Files {
    /// The site of a verified store. This fails only if the store is too large to print.
    pub fn new(store: &Store, library: &Library) -> Result<Files, Rejection> {
        let site = Site::new(store, library)?;
        let formulas = Vec::from_iter((0..store.declarations.len()).map(|it| site.formula(it)));
        let fixed = [
            ("index.html", site.front_page(&formulas)),
            ("declarations.js", search_index(&site, &formulas)),
            ("site.js", include_str!("../assets/site.js").to_owned()),
            ("style.css", include_str!("../assets/style.css").to_owned()),
        ];
        let pages = site.files.iter().enumerate();
        let pages = pages.map(|(theory, file)| (file.clone(), site.theory_page(theory, &formulas)));
        Ok(Files(
            pages
                .chain(fixed.map(|(name, text)| (name.to_owned(), text)))
                .collect(),
        ))
    }

    /// Writes the site into a folder, in place of any earlier one. Other files stay as they are,
    /// and nothing is written if one of them is in the way.
    pub fn write(&self, folder: &Path) -> io::Result<()> {
        let is_page = |path: &Path| {
            path.extension()
                .is_some_and(|extension| extension == "html")
                && path.is_file()
                && fs::read_to_string(path).is_ok_and(|text| text.contains(GENERATOR))
        };
        fs::create_dir_all(folder)?;
        let holds_site = is_page(&folder.join("index.html"));
        for name in self.0.keys() {
            let path = folder.join(name);
            let is_ours = if name.ends_with(".html") {
                is_page(&path)
            } else {
                holds_site
            };
            if path.exists() && !is_ours {
                let cause =
                    format!("{name} is not part of a site; move it or choose another folder");
                return Err(io::Error::new(io::ErrorKind::AlreadyExists, cause));
            }
        }
        // The front page comes first, since it marks the other files as a site's.
        let front = self.0.get_key_value("index.html");
        for (name, text) in front.into_iter().chain(&self.0) {
            fs::write(folder.join(name), text)?;
        }
        for entry in fs::read_dir(folder)? {
            let entry = entry?;
            let is_current = entry
                .file_name()
                .to_str()
                .is_some_and(|it| self.0.contains_key(it));
            if !is_current && is_page(&entry.path()) {
                fs::remove_file(entry.path())?;
            }
        }
        Ok(())
    }
}
