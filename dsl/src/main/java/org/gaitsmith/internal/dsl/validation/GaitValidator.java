package org.gaitsmith.internal.dsl.validation;

import com.google.inject.Inject;
import com.google.inject.Provider;
import java.io.StringReader;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.eclipse.emf.common.CommonPlugin;
import org.eclipse.emf.common.util.URI;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EPackage;
import org.eclipse.emf.ecore.resource.Resource;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.eclipse.xtext.nodemodel.INode;
import org.eclipse.xtext.nodemodel.util.NodeModelUtils;
import org.eclipse.xtext.parser.IParseResult;
import org.eclipse.xtext.parser.IParser;
import org.eclipse.xtext.serializer.ISerializer;
import org.eclipse.xtext.validation.AbstractDeclarativeValidator;
import org.eclipse.xtext.validation.Check;
import org.gaitsmith.internal.dsl.editor.Buffers;
import org.gaitsmith.internal.dsl.editor.Finding;
import org.gaitsmith.internal.dsl.resolve.ModelReader;
import org.gaitsmith.internal.dsl.resolve.Reading;
import org.gaitsmith.internal.dsl.syntax.GaitFile;
import org.gaitsmith.internal.dsl.syntax.SyntaxPackage;
import org.gaitsmith.internal.dsl.text.SourceText;

/**
 * Runs the resolver on a model's text, and reports what it finds on the host's own objects. An import that the resource
 * set has loaded is taken from there, saved or not.
 */
public class GaitValidator extends AbstractDeclarativeValidator {
    /** The code of every issue. Its data are the replacements that may mend it. */
    public static final String CODE = "org.gaitsmith.model";

    @Inject
    private Provider<IParser> parsers;

    @Inject
    private Provider<ISerializer> serializers;

    @Override
    protected List<EPackage> getEPackages() {
        return List.of(SyntaxPackage.eINSTANCE);
    }

    @Check
    public void resolve(GaitFile root) {
        Resource resource = root.eResource();
        Path file = path(resource);
        Buffers buffers = Buffers.NONE;
        String text;
        try {
            text = text(root);
            for (Resource other : siblings(resource)) {
                if (!other.getContents().isEmpty()
                        && other.getContents().get(0) instanceof GaitFile model
                        && model != root) {
                    buffers = buffers.with(path(other), text(model));
                }
            }
        } catch (RuntimeException incomplete) {
            error("the model's objects cannot be written as text: " + incomplete.getMessage(), root, null, CODE);
            return;
        }
        Reading reading = ModelReader.read(List.of(file), buffers.with(file, text));
        IParseResult parsed = parse(text);
        boolean asLoaded = loadedText(root).filter(text::equals).isPresent();
        Finding.in(new SourceText(file, text), reading.diagnostics())
                .forEach(finding -> report(finding, twin(parsed, finding.span().offset(), root), asLoaded));
    }

    private void report(Finding finding, EObject subject, boolean asLoaded) {
        String[] data = finding.replacements().toArray(String[]::new);
        int offset = finding.span().offset();
        int length = finding.span().length();
        if (asLoaded && finding.isError()) {
            getMessageAcceptor().acceptError(finding.message(), subject, offset, length, CODE, data);
        } else if (asLoaded) {
            getMessageAcceptor().acceptWarning(finding.message(), subject, offset, length, CODE, data);
        } else if (finding.isError()) {
            error(finding.message(), subject, null, CODE, data);
        } else {
            warning(finding.message(), subject, null, CODE, data);
        }
    }

    private static List<Resource> siblings(Resource resource) {
        return resource == null || resource.getResourceSet() == null
                ? List.of()
                : List.copyOf(resource.getResourceSet().getResources());
    }

    /** A model that is no file finds its imports from the working directory. */
    private static Path path(Resource resource) {
        if (resource == null || resource.getURI() == null) {
            return Path.of("model.gait").toAbsolutePath();
        }
        URI uri = CommonPlugin.resolve(
                resource.getResourceSet() == null
                        ? resource.getURI()
                        : resource.getResourceSet().getURIConverter().normalize(resource.getURI()));
        return Path.of(
                        uri.isFile()
                                ? uri.toFileString()
                                : URI.decode(Objects.toString(uri.lastSegment(), "model.gait")))
                .toAbsolutePath();
    }

    /** As it was loaded, unless a program has built or changed its objects. */
    private String text(GaitFile root) {
        return loadedText(root)
                .filter(text -> EcoreUtil.equals(root, parse(text).getRootASTElement()))
                .orElseGet(() -> serializers.get().serialize(root));
    }

    private static Optional<String> loadedText(GaitFile root) {
        return Optional.ofNullable(NodeModelUtils.getNode(root))
                .map(node -> node.getRootNode().getText());
    }

    private IParseResult parse(String text) {
        return parsers.get().parse(new StringReader(text));
    }

    /** The host's object that stands where another tree has the text at an offset. */
    private static EObject twin(IParseResult parsed, int offset, GaitFile root) {
        INode leaf = NodeModelUtils.findLeafNodeAtOffset(parsed.getRootNode(), offset);
        EObject found = leaf == null ? null : NodeModelUtils.findActualSemanticObjectFor(leaf);
        return found == null || found.eContainer() == null
                ? root
                : Objects.requireNonNullElse(
                        EcoreUtil.getEObject(
                                root, EcoreUtil.getRelativeURIFragmentPath(EcoreUtil.getRootContainer(found), found)),
                        root);
    }
}
