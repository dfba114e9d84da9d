package org.gaitsmith.eclipse.view;

import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import org.eclipse.jface.action.Action;
import org.eclipse.jface.action.IAction;
import org.eclipse.jface.action.IToolBarManager;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.SashForm;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Display;
import org.eclipse.ui.IPartListener2;
import org.eclipse.ui.IWorkbenchPartReference;
import org.eclipse.ui.part.ViewPart;
import org.gaitsmith.eclipse.editor.GaitEditor;
import org.gaitsmith.internal.dsl.editor.Facets;
import org.gaitsmith.internal.dsl.editor.Sketch;
import org.gaitsmith.internal.dsl.resolve.scope.Index;
import org.gaitsmith.internal.dsl.text.Wording;
import org.gaitsmith.internal.model.Robot;

/** Draws the robot of the active editor, and keeps the last one while the text has none. */
public final class RobotView extends ViewPart implements IPartListener2 {
    private final Runnable follower = this::follow;
    private GaitEditor editor;
    private Facets meshes = Facets.NONE;
    private boolean loading;
    private Drawing drawing;
    private Sliders sliders;
    private Index.Focus focus;

    @Override
    public void createPartControl(Composite parent) {
        SashForm halves = new SashForm(parent, SWT.VERTICAL);
        drawing = new Drawing(halves);
        sliders =
                new Sliders(halves, this::draw, () -> new SavePosture(getSite().getPage(), sliders).run(focus.robot()));
        halves.setWeights(7, 3);
        IToolBarManager tools = getViewSite().getActionBars().getToolBarManager();
        Action frames = new Action("Frames", IAction.AS_CHECK_BOX) {
            @Override
            public void run() {
                drawing.showFrames(isChecked());
            }
        };
        frames.setChecked(true);
        frames.setToolTipText("Show every frame's axes: x red, y green, z blue");
        tools.add(frames);
        tools.add(viewpoint("Front", 0, 0));
        tools.add(viewpoint("Side", -Math.PI / 2, 0));
        tools.add(viewpoint("Top", Math.PI, Math.PI / 2));
        getSite().getPage().addPartListener(this);
        attach();
    }

    private Action viewpoint(String name, double azimuth, double elevation) {
        return new Action(name) {
            @Override
            public void run() {
                drawing.lookFrom(azimuth, elevation);
            }
        };
    }

    @Override
    public void partActivated(IWorkbenchPartReference part) {
        attach();
    }

    @Override
    public void partBroughtToTop(IWorkbenchPartReference part) {
        attach();
    }

    private void attach() {
        if (getSite().getPage().getActiveEditor() instanceof GaitEditor active && active != editor) {
            detach();
            editor = active;
            editor.listen(follower);
            follow();
        }
    }

    private void detach() {
        Optional.ofNullable(editor).ifPresent(last -> last.unlisten(follower));
    }

    private void follow() {
        editor.latest()
                .flatMap(analysis -> analysis.index().focus(editor.file(), editor.caret()))
                .ifPresent(found -> {
                    focus = found;
                    sliders.show(found.robot());
                    draw();
                });
    }

    /** Off the workbench's thread. The robot may have changed meanwhile, which the next drawing finds. */
    private void load(Robot robot) {
        loading = true;
        Display display = drawing.canvas().getDisplay();
        CompletableFuture.supplyAsync(() -> Facets.of(robot))
                .thenAccept(loaded -> display.asyncExec(() -> {
                    meshes = loaded;
                    loading = false;
                    if (!drawing.canvas().isDisposed()) {
                        draw();
                    }
                }));
    }

    private void draw() {
        Robot robot = focus.robot();
        if (!meshes.suit(robot) && !loading) {
            load(robot);
        }
        drawing.show(Sketch.of(robot, sliders.positions(), meshes), focus.links(), robot.reach());
        setContentDescription(robot.name() + ", " + Wording.number(robot.tree().mass()) + " kg"
                + (focus.links().cardinality() == 1
                        ? ": " + robot.tree().get(focus.links().nextSetBit(0)).name()
                        : ""));
    }

    @Override
    public void setFocus() {
        drawing.canvas().setFocus();
    }

    @Override
    public void dispose() {
        getSite().getPage().removePartListener(this);
        detach();
        super.dispose();
    }
}
