"""The bar of pages."""

import streamlit as st

from screening_lab.paths import ASSETS, ROOT
from screening_lab.sitemap import SECTIONS


def choose_page() -> st.Page:
    logo = str(ASSETS / "logo.svg")
    st.set_page_config(page_icon=logo, layout="wide", initial_sidebar_state="collapsed")
    st.logo(logo)
    sections = {
        section: [
            st.Page(
                ROOT / "pages" / f"{name}.py", title=title, url_path=name, default=name == "atom"
            )
            for name, title in pages.items()
        ]
        for section, pages in SECTIONS.items()
    }
    page = st.navigation(sections, position="top")
    st.set_page_config(page_title=f"{page.title} · Screening Lab")
    return page
