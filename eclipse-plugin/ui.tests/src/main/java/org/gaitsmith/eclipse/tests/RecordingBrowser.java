package org.gaitsmith.eclipse.tests;

import java.net.URL;
import java.util.ArrayList;
import java.util.List;
import org.eclipse.ui.browser.AbstractWebBrowser;
import org.eclipse.ui.browser.AbstractWorkbenchBrowserSupport;
import org.eclipse.ui.browser.IWebBrowser;

/** Stands in for the system's browser. */
public final class RecordingBrowser extends AbstractWorkbenchBrowserSupport {
    static final List<URL> OPENED = new ArrayList<>();

    @Override
    public IWebBrowser createBrowser(int style, String id, String name, String tooltip) {
        return createBrowser(id);
    }

    @Override
    public IWebBrowser createBrowser(String id) {
        return new AbstractWebBrowser(id) {
            @Override
            public void openURL(URL url) {
                OPENED.add(url);
            }
        };
    }
}
