"""Navigation and the atom picker. Start with `screening-lab`, or `streamlit run app.py`."""

from screening_lab import sitemap
from screening_lab.ui import navigation, picker, shell

page = navigation.choose_page()
with shell.frame(page.url_path) as body:
    picker.show(method_applies=page.url_path not in sitemap.OWN_METHODS)
    with body():
        page.run()
